"""An ETABS model text, turned into the stories, schedules and layout of a building file."""
