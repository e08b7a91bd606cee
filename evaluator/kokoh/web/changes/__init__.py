"""Between the boxes of a page and the text of the file."""
