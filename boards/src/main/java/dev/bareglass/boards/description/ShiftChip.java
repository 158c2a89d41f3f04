package dev.bareglass.boards.description;

/** The shift registers, of a chain or a backpack. */
public enum ShiftChip {
    HC595("74HC595"),
    HCT595("74HCT595"),
    CD4094("CD4094");

    private final String partNumber;

    ShiftChip(String partNumber) {
        this.partNumber = partNumber;
    }

    public boolean enablesWhenHigh() {
        return this == CD4094;
    }

    @Override
    public String toString() {
        return partNumber;
    }
}
