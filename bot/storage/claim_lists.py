from bot.storage.work import Repository


class SqlClaimLists(Repository): ...
