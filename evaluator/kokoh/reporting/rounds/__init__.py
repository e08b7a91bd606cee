"""The chapter that sets the planned rounds of a retrofit beside the building as it stands."""
