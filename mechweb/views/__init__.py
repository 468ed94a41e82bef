"""Results in a reader's units and language, as plain data: for the page, a note or a terminal."""
