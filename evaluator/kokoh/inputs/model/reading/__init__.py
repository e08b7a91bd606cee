"""The model text, read as objects in space."""
