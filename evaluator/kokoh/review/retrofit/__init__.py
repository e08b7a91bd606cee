"""The search for the least retrofit that meets the objective."""
