"""What Prometheus can read."""

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector

_STEP_BUCKETS = (0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1)


class Metrics:
    def __init__(self) -> None:
        self.registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        self.step_seconds = Histogram(
            "parasolka_step_seconds", "Time of one step", buckets=_STEP_BUCKETS, registry=registry
        )
        self.failures = Counter(
            "parasolka_failures", "Failures, by what failed", ["kind"], registry=registry
        )
        self.queue_length = Gauge(
            "parasolka_queue_length", "Entries in a queue", ["queue"], registry=registry
        )
        self.queue_age = Gauge(
            "parasolka_queue_age_seconds", "Age of the oldest entry", ["queue"], registry=registry
        )
