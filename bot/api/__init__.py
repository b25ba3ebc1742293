"""The HTTP API: a second door to the moves of `insurance`. It holds no rule of its own."""
