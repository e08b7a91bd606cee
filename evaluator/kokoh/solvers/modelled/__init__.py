"""The frame as another program's model has it: its factors, its shells and its masses."""
