class OperatorError(Exception):
    """Something for the operator to fix. The command line prints it as one line."""
