"""PDFs: their typesetting, and the jobs that draw and keep them."""
