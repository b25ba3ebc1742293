"""Each kind of spreadsheet file as sheets of cells. Nothing here knows what the rows are about."""
