"""The `retrofit` table: measures, and the building that they make of a layout."""
