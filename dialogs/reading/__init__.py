"""Reading what people type: pure, offline functions that answer or raise `Unclear`."""
