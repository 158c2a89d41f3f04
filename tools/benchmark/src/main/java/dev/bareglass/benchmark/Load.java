package dev.bareglass.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Busy loops in other processes. */
record Load(List<Process> loops) {
    static <T> T during(int cores, Callable<T> work) throws Exception {
        Load load = new Load(new ArrayList<>());
        try {
            for (int core = 0; core < cores; core++) {
                load.loops().add(Child.start("sh -c 'while :; do :; done'", ProcessBuilder.Redirect.DISCARD));
            }
            return work.call();
        } finally {
            load.loops().forEach(Process::destroy);
        }
    }
}
