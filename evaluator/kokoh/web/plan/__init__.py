"""The plan editor: what is drawn, and the rows of the file that say so."""
