from bot.runtime.jobs import JobHandler

JOBS: dict[str, JobHandler] = {}
