from bot.storage.work import Repository


class SqlApplications(Repository): ...
