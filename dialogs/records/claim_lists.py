from typing import Protocol


class ClaimLists(Protocol): ...
