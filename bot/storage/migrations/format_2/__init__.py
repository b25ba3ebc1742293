"""The steps of revision 0002, one a subject. They use no declared table, since those move on."""
