package dev.bareglass.cli.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.boards.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables in the layouts that instruments, programs and people write. */
class SamplesTest {
    private final List<String> notices = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            1 900~2 500~3 100 ¦ ¦ 900 500 100 ¦ column 2 of 2
            1 900,5~2 500,25 ¦ ¦ 900.5 500.25 ¦ column 2 of 2
            950~1 900~12 500 ¦ ¦ 950 1900 12500 ¦ as one number
            1 900~950~12 500 ¦ ¦ 1900 950 12500 ¦ as one number
            t;v~1;1 900~2;5 ¦ ¦ 1900 5 ¦ a space between its thousands
            Jan   1 900~Feb     950 ¦ ¦ 1900 950 ¦ as one number
            procs --cpu--~ r  us  id~ 1   3  96~procs --cpu--~ r  us  id~ 0  20  78 ¦ id ¦ 96 78 ¦
            ·       total   used~Mem:     800     300~Swap:    100       0 ¦ used ¦ 300 0 ¦
            Time (s)   Level (V)   n~0.0        1.5         7~0.1        2.5         8 ¦ Level ¦ 1.5 2.5 ¦
            a    b    c~1    5    7~2         8~3    6    9 ¦ b ¦ 5 NaN 6 ¦
            USER  PID   RSS TTY  COMMAND~root    1   130 ?    init -x 5~ann    22    75 tty1 sh ¦ RSS ¦ 130 75 ¦
            city temp~New York 18~Paris 21 ¦ temp ¦ 18 21 ¦
            time temp~2026-01-01 12:00 18.5~2026-01-01 12:01 19 ¦ temp ¦ 18.5 19 ¦
            `# x y~0 4~# pause~1 5` ¦ y ¦ 4 5 ¦
            21.5 °C~22 °C ¦ ¦ 21.5 22 ¦ column 1 of 2
            Room 1,18~Room 2,21 ¦ ¦ 18 21 ¦
            1, 2, 3~4, 5, 6 ¦ ¦ 3 6 ¦
            2026-01-01 12:00,21.5~2026-01-01 12:01,22 ¦ ¦ 21.5 22 ¦
            | a | b |~|---|---|~| 1 | 4 |~| 2 | 5 | ¦ b ¦ 4 5 ¦
            CH1,CH2,Start,Step,~Volt,Volt,-1e-3,5e-5~0,4,~1,5, ¦ ¦ 4 5 ¦ begins at line 3
            CH1,CH2,Start,Step,~Volt,Volt,-1e-3,5e-5~0,4,~1,5, ¦ CH1 ¦ 0 1 ¦
            x-axis,1,2~second,Volt,Volt~0,4,7~1,5,8 ¦ 2 ¦ 4 5 ¦
            Points,2~Units,CH1:V,,,~Source,CH1~Second,Volt~0.0,4~0.1,5 ¦ 2 ¦ 4 5 ¦
            Model,S~Version,2.5~Points,4,~,,~TIME,CH1,CH2~0,1,4~1,2,3 ¦ ¦ 4 3 ¦
            Model,S~Length,10000~0,4~1,5 ¦ ¦ 4 5 ¦ begins at line 3
            Length,2500,,-0.2,4,~Source,CH1,,-0.1,5,~,,,0,6, ¦ ¦ 4 5 6 ¦
            Rate: 100 Hz~Points: 2~Gain: 3~t,v~0,4~1,5 ¦ v ¦ 4 5 ¦
            Device;X1~Rate;5~day;kwh~Mon;4,5~Tue;6 ¦ ¦ 4.5 6 ¦ begins at line 4
            2026~t\\tv~s\\tV~0\\t4~1\\t5 ¦ v ¦ 4 5 ¦
            4,~5,~6, ¦ ¦ 4 5 6 ¦
            4;~5.5;~6; ¦ ¦ 4 5.5 6 ¦
            day,kwh~Mon,4~Tue,6~Total,10 ¦ ¦ 4 6 ¦ the total at line 4 is left out
            day kwh~Mon 4~Tue 6~------~Summe: 10~Average: 5 ¦ ¦ 4 6 ¦ left out
            n,v~1,4~2,6~Yhteensä,10 ¦ ¦ 4 6 ¦ left out
            day,v~Mon,4~Tue,6~,10 ¦ ¦ 4 6 ¦ left out
            v,day~4,Mon~6,Tue~10,Total ¦ ¦ 4 6 ¦ left out
            Jan 3~Feb 4~-----~    7 ¦ ¦ 3 4 ¦ left out
            m,v~Jan,3~Q1 Total,3~Apr,5~**Total**,8 ¦ ¦ 3 5 ¦ left out
            m,v~a,1~b,2~c,4~Lot,7 ¦ ¦ 1 2 4 7 ¦ the sum of the others
            Region,2024,2025~N,1,3~S,2,9 ¦ 2024 ¦ 1 2 ¦
            n,temp,serial~1,4,8812~2,5~3,6 ¦ ¦ 4 5 6 ¦
            Disk   Used Use% Mounted on~vda      12  45% /~tmpfs     0   3% /run ¦ Use% ¦ 45 3 ¦
            4~6~Total: 10 ¦ ¦ 4 6 ¦ left out
            day,v~Mon,4~Tue,6~Wed,10 ¦ ¦ 4 6 10 ¦
            name,v~Ann,4~Max,6~Zoe,1 ¦ ¦ 4 6 1 ¦
            name,v~a,1~b,2~7,3~c,4 ¦ ¦ 1 2 3 4 ¦
            t,v~1,4~2,5~End of data ¦ ¦ 4 5 ¦ the note from line 4
            place,temp~hall;north,18~"loft~west",21~cellar,12 ¦ temp ¦ 18 21 12 ¦
            what;v~"a;""b"", c";4~3" pipe;5 ¦ ¦ 4 5 ¦
            a,b~x,~y,2~z,3 ¦ ¦ NaN 2 3 ¦
            900 mV~990 mV~1.1 V~1.2 V ¦ ¦ 0.9 0.99 1.1 1.2 ¦
            900mV~1.1V~OL~1200mV ¦ ¦ 0.9 1.1 NaN 1.2 ¦
            900 mV~990 mV ¦ ¦ 900 990 ¦
            +1.20E+00~+9.90000000E+37~-9.9E37~9.91E37~+1.10E+00 ¦ ¦ 1.2 NaN NaN NaN 1.1 ¦
            No,Value,Unit~1,OL,kOhm~2,OL,kOhm~3,4.9,kOhm~4,800,Ohm~5,OL,MOhm ¦ ¦ NaN NaN 4900 800 NaN ¦ "Value"
            t,v~1,OL~2,3~3,9 ¦ ¦ NaN 3 9 ¦
            OL kOhm~4.9 kOhm~OL kOhm ¦ ¦ NaN 4.9 NaN ¦
            v,state~5,MA~6,TX~4,MS ¦ ¦ 5 6 4 ¦
            n,reading~1,3.1 V~2,2.5 V~3,1.4 V ¦ ¦ 3.1 2.5 1.4 ¦ "reading"
            n,reading~1,5 V~2,5 V~3,5 V ¦ ¦ 5 5 5 ¦
            t,v,range~0,1.2,10V~1,1.1,10V~2,1.3,10V ¦ ¦ 1.2 1.1 1.3 ¦
            t,way~0.1,12 furlongs~0.4,9 furlongs~0.5,7 furlongs ¦ ¦ 12 9 7 ¦
            230W~1.2kW~$5 ¦ ¦ 230 1200 5 ¦
            512K\t/a~1.5M\t/b ¦ ¦ 512000 1500000 ¦
            [09:00:00] 41.0°C fine~[09:00:10] 47.5°C fine ¦ ¦ 41 47.5 ¦
            temp=48.3'C~temp=51.0'C~temp=49.4'C ¦ ¦ 48.3 51 49.4 ¦ "temp"
            a:1,b:5~a:2,b:4~b:7,a:3 ¦ ¦ 5 4 7 ¦ "b"
            a=1 b=5~a=2 b=4 ¦ 1 ¦ 1 2 ¦
            PING a (1) 56 bytes of data.~64 bytes: seq=1 time=4 ms~64 bytes: seq=2 time=3 ms ¦ ¦ 4 3 ¦ "time"
            Ping with 32 bytes of data:~Reply from a: n=32 time=9ms T=64~Reply from a: n=32 time=7ms T=64 ¦ ¦ 9 7 ¦
            P1: 990 Ω AUTO~P1: inf Ω AUTO~P1: 1.01 kΩ AUTO ¦ ¦ 990 NaN 1010 ¦
            bytes=32 time<1ms TTL=64~bytes=32 time=7ms TTL=64 ¦ ¦ 1 7 ¦ "time"
            {"id":7,"t":null,"n":1}~{"id":7,"t":22.5,"n":2} ¦ ¦ NaN 22.5 ¦ "t"
            n=1 p=1013mmHg~n=2 p=1012mmHg ¦ ¦ 1013 1012 ¦ "p"
            baud=9600 ver=2~t=21.5~t=22.5 ¦ ¦ 21.5 22.5 ¦ "t"
            10:00 node=3 21.5 C~10:01 node=3 21.5 C ¦ ¦ 21.5 21.5 ¦
            10:00,21.5,host:8080~10:01,20,host:8080 ¦ ¦ 21.5 20 ¦
            Temp: 21.5~Max Temp: 30~Temp: 20.5 ¦ temp ¦ 21.5 20.5 ¦
            INFO:root:t=21.5~INFO: main: t = 22~{'t': 23} ¦ t ¦ 21.5 22 23 ¦
            1,990,mVDC~2,1.1,V~3,0,---~4,1.2,V AC ¦ ¦ 0.99 1.1 0 1.2 ¦
            n,u,v~1,mV,990~2,V,1.1 ¦ ¦ 0.99 1.1 ¦
            1,990.0 mV DC~2,0.L~3,1.01 V DC ¦ ¦ 0.99 NaN 1.01 ¦
            58 s~59 s~1.5 min ¦ ¦ 58 59 90 ¦
            4,F~5,M~3,F~2,F~7,F ¦ ¦ 4 5 3 2 7 ¦
            frequency(48)=1500~frequency(48)=600 ¦ ¦ 1500 600 ¦
            CPU temp = 41.2 C~CPU temp = 42 C ¦ cpu temp ¦ 41.2 42 ¦
            Hum: 40 %  Temp: 21.5 *C~Hum: 41 %  Temp: 22 *C ¦ hum ¦ 40 41 ¦
            Hum: 40 Temp: 21.5~Hum: 41 Temp: 22 ¦ ¦ 21.5 22 ¦
            Core 0:  +45.0°C  (high = +80.0°C)~Core 1:  +47.0°C~Core 0:  +46.0°C ¦ core 0 ¦ 45 46 ¦
            {"at" : "10:00:00", "id" : 7, "t_C" : 21.5}~{"id":7,"t_C":22.5,"on":true} ¦ ¦ 21.5 22.5 ¦ "t_C"
            {"a":{"t":"21.5"},"id":7}~{"id":8}~{"a":{"t":null},"id":7}~{"a":{"t":-2e1},"id":7} ¦ t ¦ 21.5 NaN -20 ¦
            PING a 56(84) bytes~64 bytes: seq=1 time=0.4 ms~64 bytes: time=12 ms~lost, time 9ms ¦ time ¦ 0.4 12 ¦
            bytes=32 time=9ms TTL=64~Request timed out.~bytes=32 time=7ms TTL=64 ¦ ¦ 9 7 ¦ "time"
            Rate=100~Gain=2~0;4~1;5~2;6 ¦ ¦ 4 5 6 ¦
            08:00,41.5~08:05,43~08:15,44.5,1200,7~08:20,45,1300,9 ¦ 2 ¦ 41.5 43 44.5 45 ¦ more cells from line 3
            day,v~Mon,4~Tue,5~Wed,6,1~Thu,7,1~Fri,8,1 ¦ ¦ 4 5 6 7 8 ¦ more cells from line 4
            1 5~2 6~3 8 100~4 7 100 ¦ 2 ¦ 5 6 8 7 ¦ more cells from line 3
            Model\\tX1~Rate\\t100~Mon\\t7\\tC7~Tue\\t8\\tC7~Wed\\t7\\tA1 ¦ ¦ 7 8 7 ¦ begins at line 3
            Model, X1~Rate, 100~1, 14.92, C7~2, 26.44, C7~3, 7.08, B2 ¦ ¦ 14.92 26.44 7.08 ¦
            Model,X1~Rate,100~N/A,4~7,5~7,3 ¦ 2 ¦ 4 5 3 ¦
            Report for week 12~1990\\t486~1991\\t3 334 ¦ ¦ 486 3334 ¦
            1    6 212  B2~2    9 316  C7 ¦ ¦ 6212 9316 ¦ as one number
            user  ni  pri~root  10 139~ann   12 120 ¦ ¦ 139 120 ¦
            `# gain: 2~1700    2,5  A1~1707    2,8  A1` ¦ 2 ¦ 2.5 2.8 ¦
            `# run 2~0,4,7~1,5,9` ¦ 2 ¦ 4 5 ¦
            Mon 6,724E-01 9,4E-01~Tue 3,962E-01 N/A~Wed 3,101E-02 5,4E-01 ¦ ¦ 0.94 NaN 0.54 ¦
            Rate,100~12:00 2,4 V~12:01 -5,7 V~12:02 1,5 V ¦ ¦ 2.4 -5.7 1.5 ¦
            t,v~2026-01-01 9,21~2026-01-01 10,22 ¦ ¦ 21 22 ¦
            Thu Dec 24 20:38:29 2026 +0000,17~Fri Dec 25 19:14:22 2026 +0000,13 ¦ ¦ 17 13 ¦
            Free:     2440 kB~Cached:    130 kB~Pages:       4 ¦ ¦ 2440 130 4 ¦
            512\\t/a~4K\\t/b ¦ ¦ 512 4000 ¦
            %CPU   RSS~·0.3 13260~·0.0     0~31.8 14168 ¦ RSS ¦ 13260 0 14168 ¦
            major minor  #blocks  name~·254        0  268435456 vda ¦ minor ¦ 0 ¦
            room    temp  Level (V)  note~Room 1    59          7     V~Room 2    21          7     V ¦ temp ¦ 59 21 ¦
            1990     5 504      rain~1991       303  fine day~1992    16 737      rain ¦ ¦ 5504 303 16737 ¦
            ··2.4  V~·······V~··7.3  V ¦ ¦ 2.4 NaN 7.3 ¦
            Paris    64  bad~Rome     20   ok~Oslo         bad ¦ ¦ 64 20 NaN ¦
            t      a   b~12:00      20~12:01  6   44 ¦ a ¦ NaN 6 ¦
            day,v,note~Mon,N/A,ok~Tue,17,ok~Wed,9,bad ¦ ¦ NaN 17 9 ¦
            1,91,°C~2,N/A,°C~3,,°C ¦ ¦ 91 NaN NaN ¦
            1 27 kWh~2 69 kWh~End of data ¦ ¦ 27 69 ¦ the note from line 3
            time,volts,status~10:00,230,OL~10:01,231,OL~10:02,229,OL ¦ ¦ 230 231 229 ¦
            230,OL~231,OB~229,OL ¦ ¦ 230 231 229 ¦
            1.1,VDC,NORMAL~1.2,VDC,NORMAL~1.3,VDC,OL ¦ ¦ 1.1 1.2 1.3 ¦
            Linux (pi) 1/2/24 (4 CPU)~1:01 AM  CPU  %us  %id~1:02 AM  all   2   97~1:03 AM  all   5   94 ¦ ¦ 97 94 ¦
            Temp: 21.5 C~Hum: 45 %~Temp: 21.7 C~Hum: 46 % ¦ ¦ 21.5 21.7 ¦ "Temp"
            Temp: 21.5~Temp: 21.7~Retry in 5~Temp: 22 ¦ ¦ 21.5 21.7 22 ¦ "Temp"
            Mon: 4~Tue: 5~Wed: 3~Thu: 2~Fri: 7~Mon: 6~Tue: 1 ¦ ¦ 4 5 3 2 7 6 1 ¦
            +  12.50 g~-   0.30 g ¦ ¦ 12.5 -0.3 ¦
            64 bytes: seq=1 time=4 ms~64 bytes: seq=2 time=3 ms~2 sent, 2 got, 0% lost ¦ ¦ 4 3 ¦ "time"
            1,1.1 V DC~2,OL V DC~3,ovf~4,unavailable~5,1.2 V DC ¦ 2 ¦ 1.1 NaN NaN NaN 1.2 ¦
            time,temp~10:00,21.5~time,temp,hum~10:02,21.7,45 ¦ temp ¦ 21.5 21.7 ¦ more cells from line 4
            Tag 4~Nacht 6~Durchschn.: 5 ¦ ¦ 4 6 ¦ left out
            2026-01-01,12:00~day,v~Mon,4~Tue,-~Wed,6 ¦ ¦ 4 NaN 6 ¦
            t,v~1,500E-03~2,250E-03 ¦ ¦ 0.5 0.25 ¦
            Floor -1,18~Floor 0,21~Floor 1,20~Floor 2,19 ¦ ¦ 18 21 20 19 ¦
            10:00,21.5,mode=1~10:01,21.6,~10:02,21.7,mode=2 ¦ ¦ 21.5 21.6 21.7 ¦
            Model,X1~Rate,100~Mon 6,1 °C~Tue -3,9 °C ¦ ¦ 6.1 -3.9 ¦
            Serial,8812~Date,2026-01-01~Mon 6,7 V~Tue 6,2 V ¦ ¦ 6.7 6.2 ¦
            room,temp~Room 1,21 °C~Room 2,19 °C ¦ ¦ 21 19 ¦
            Report for week 12~Room 1,19.5,rain~Room 2,16.5,fine day ¦ ¦ 19.5 16.5 ¦
            temp lev note~15% 78 fine day~30% 73 fine day ¦ temp ¦ 15 30 ¦
            Report for week 12~San Jose 7 fine day~Paris 4 fine day~New York 9 rain ¦ ¦ 7 4 9 ¦
            Report for week 12~12:00, 23.5, -~12:01, 15.5, 13.9 ¦ 2 ¦ 23.5 15.5 ¦
            time   temp  level      note~12:00    47    0.8      rain~12:03          0.5  fine day ¦ temp ¦ 47 NaN ¦
            1990  23%  1.5     647  C7~1991  57%       16 091  C7~1992  76%  2.5     532  A1 ¦ ¦ 647 16091 532 ¦
            n  a  b  note~1     5    B2~2     8    A1~3  1  7    A1~4     9    A1 ¦ ¦ 5 8 7 9 ¦
            My log~t,v~1,4~2,5~My log~t,v~3,6 ¦ ¦ 4 5 6 ¦
            Rate: 100 Hz~t;v~1;7~2;7~Rate: 100 Hz~t;v~3;7 ¦ ¦ 7 7 7 ¦
            Serial 8812~day  v  w~Mon  1  4~Tue  2  5~Serial 8812~day  v  w~Wed  3  9 ¦ ¦ 4 5 9 ¦
            Temp~Temp,4~Hum,5~Temp,6 ¦ ¦ 4 5 6 ¦
            2026-01-01~t,v~12:00,4~12:01,~12:02,6 ¦ ¦ 4 NaN 6 ¦
            day,v~Mon,1 V~Tue,900 mV~Wed,0~Thu,2 V~Fri,3 V~Sat,1 V ¦ ¦ 1 0.9 0 2 3 1 ¦
            Range,10V~Mon,80%~Tue,21%~Wed,7% ¦ ¦ 80 21 7 ¦ begins at line 2
            ···day;v~···Mon;4~···Tue;5~···End of data ¦ ¦ 4 5 ¦ the note from line 4
            day   a  b~Mon   1  4~Tue   2  9~5 rows ¦ ¦ 4 9 ¦ left out
            temp note~752 kWh~5603 kWh~Max: 12 ¦ ¦ 752 5603 ¦ left out
            room      temp~Room 1      20~Room 2      27~Room 3········ ¦ ¦ 20 27 NaN ¦
            New York  2.5   ok~New York       bad~Paris     1.5   ok~Rome      3.5   ok ¦ ¦ 2.5 NaN 1.5 3.5 ¦
            day,v~Mon,4~Tue,5~Wed,6,1~Thu,7,1~Fri,8,1~Sat,1,1~Sun,2,1~Mon,3,1~Tue,9,1 ¦ ¦ 4 5 6 7 8 1 2 3 9 ¦
            990m~1.1~1.2k ¦ ¦ 0.99 1.1 1200 ¦
            990m~1.1km ¦ ¦ 990 1100 ¦
            {"n": "1'234"}~{"n": "2'500"} ¦ n ¦ 1234 2500 ¦
            {'t': '21.5', 'ok': True}~{'t': '22.5', 'ok': False} ¦ t ¦ 21.5 22.5 ¦
            {"note": "it's on", "t": 21.5}~{"note": "off", "t": 20} ¦ t ¦ 21.5 20 ¦
            `Rate,100~# day,v~Mon,4~Tue,5` ¦ ¦ 4 5 ¦ begins at line 3
            `Rate,100~# a~# b~# c~Mon,4~Tue,5` ¦ ¦ 4 5 ¦ begins at line 5
            10:00:01  runq  blocked~10:00:02     0        3~10:00:03     1        2 ¦ blocked ¦ 3 2 ¦
            """)
    void reads(String table, String column, String values, String notice) {
        for (boolean live : new boolean[] {false, true}) {
            notices.clear();
            assertThat(read(table, column, live)).isEqualTo(values);
            assertThat(String.join("\n", notices)).contains(Objects.requireNonNullElse(notice, ""));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            a,b~1,~2,               ¦ b    ¦ found no numbers in column 2
            NaN~NaN                 ¦      ¦ found no numbers in column 1
            a,b~"x,1~y,2            ¦      ¦ line 2: a quote opens here
            d,v~Mo,4~Tu,ERR~We,5~Th,6 ¦    ¦ line 3: "ERR" is not a number
            1 5~2 6~3 7~4~5 9       ¦      ¦ line 4: this row has 1 cells
            1~2~oops~3~4~5          ¦      ¦ line 3: "oops" is not a number
            d,v~Mo,#DIV/0!~Tu,5~We,6 ¦     ¦ line 2: "#DIV/0!" is not a number
            d,v~Mo,ca. 4~Tu,5~We,6  ¦      ¦ line 2: "ca. 4" is not a number
            n,v~1,1.2.3~2,1.2.4~3,1.2.5 ¦  ¦ "1.2.3" is not a number, in column 2 of 2, "v"
            n,v~1,open~2,shut~3,open ¦     ¦ "open" is not a number, in column 2 of 2, "v"
            id,v~7,<0.5~7,<0.5~7,0.9 ¦     ¦ "<0.5" is not a number, in column 2 of 2, "v"
            t=1~t=ERR~t=3           ¦      ¦ line 2: "ERR" is not a number, in "t"
            n,v~1,~2,~3,            ¦      ¦ found no numbers in column 2 of 2, "v"
            n,v~1,hi~2,hi~3,4.9~4,hi ¦     ¦ is not a number, in column 2 of 2
            {"id":7,"t":"err"}~{"id":7,"t":"err"} ¦ ¦ "err" is not a number, in "t"
            1~2q~3                  ¦      ¦ line 2: "2q" is not a number
            t v~1 2                 ¦ w    ¦ there is no column "w"
            """)
    void refuses(String table, String column, String message) {
        assertThatThrownBy(() -> read(table, column, false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aWideTableWithEmptyColumnsIsRead() {
        assertThat(read("w,".repeat(30) + "w~" + (",".repeat(60) + "5~").repeat(3), null, false))
                .isEqualTo("5 5 5");
    }

    /** A ~ ends a line, and a dot that is raised stands for a space that counts. */
    private String read(String table, String column, boolean live) {
        StringJoiner values = new StringJoiner(" ");
        Samples samples = new Samples(
                Stream.ofNullable(column).toList(),
                Optional.empty(),
                new Samples.Sink(
                        row -> values.add(String.valueOf(row[0]).replaceAll("\\.0$", "")), notices::add, problem -> {
                            throw problem;
                        }));
        String[] lines = table.translateEscapes().replace('·', ' ').split("~");
        for (int at = 0; at < lines.length; at++) {
            samples.take(lines[at], "line " + (at + 1));
            if (live) {
                samples.preview();
            }
        }
        samples.end("the end");
        return values.toString();
    }
}
