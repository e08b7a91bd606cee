"""What the director's page gathers from the verdicts: the objective and the works."""
