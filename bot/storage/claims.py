from bot.storage.work import Repository


class SqlClaims(Repository): ...
