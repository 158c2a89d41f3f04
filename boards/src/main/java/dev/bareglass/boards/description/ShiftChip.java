package dev.bareglass.boards.description;

/** The shift registers, of a chain or a backpack. */
public enum ShiftChip {
    HC595("74HC595", false, false),
    HCT595("74HCT595", false, true),
    CD4094("CD4094", true, false);

    private final String partNumber;
    private final boolean enablesWhenHigh;
    private final boolean needsFiveVolts;

    ShiftChip(String partNumber, boolean enablesWhenHigh, boolean needsFiveVolts) {
        this.partNumber = partNumber;
        this.enablesWhenHigh = enablesWhenHigh;
        this.needsFiveVolts = needsFiveVolts;
    }

    public boolean enablesWhenHigh() {
        return enablesWhenHigh;
    }

    public boolean needsFiveVolts() {
        return needsFiveVolts;
    }

    @Override
    public String toString() {
        return partNumber;
    }
}
