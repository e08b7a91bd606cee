"""The objects of a model, written as the keys of a building file."""
