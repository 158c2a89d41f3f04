package dev.bareglass.boards.internal.circuit;

/**
 * A pin of a part.
 *
 * @param id its number, or its name where we have none
 * @param supply the pin whose voltage it goes by, or empty for the part's first supply
 */
public record Pin(String id, String name, Role role, String supply) {
    /** What a pin does. A part's file lists its pins under these keys. */
    public enum Role {
        /** Gives a rail its voltage. */
        SOURCE("sources"),
        SUPPLY("supplies"),
        GROUND("grounds"),
        INPUT("inputs"),
        /** An input that may be left open. */
        PULLED_INPUT("pulled_inputs"),
        OUTPUT("outputs"),
        /** Open drain, as on I2C. */
        BUS("bus"),
        /** Must be connected, to any level. */
        ANALOGUE("analogue"),
        /** A level of the LCD supply. */
        TAP("taps"),
        GLASS("glass"),
        PASSIVE("passive"),
        SPARE("spare");

        final String key;

        Role(String key) {
            this.key = key;
        }

        boolean drives() {
            return this == SOURCE || this == OUTPUT;
        }

        boolean readsLogic() {
            return this == INPUT || this == PULLED_INPUT || this == BUS;
        }

        boolean mayFloat() {
            return drives() || this == PULLED_INPUT || this == PASSIVE || this == SPARE;
        }
    }

    public static Pin named(String name, Role role) {
        return new Pin(name, name, role, "");
    }

    public boolean isNumbered() {
        return id.chars().allMatch(Character::isDigit);
    }
}
