"""The example service, with the fault that a rule's parameters ask for."""

import os
import sys
from typing import Any

sys.dont_write_bytecode = True
sys.path.insert(0, sys.argv[1])

import ramp_service as service  # noqa: E402

sound_answer = service.answer


def answer(assessment: service.Json) -> tuple[str, service.Json]:
    topic, message = sound_answer(assessment)
    fault = assessment["rule"]["parameters"]["fault"]
    if assessment["year"] != 2020:
        return topic, message
    if fault == "exit":
        os._exit(3)
    if fault == "late_failure":
        failure = {"year": 2021, "service": "faulty", "problem": "cannot decide"}
        return topic.replace("decisions", "failures"), {**message, **failure}
    changes: dict[str, service.Json] = {
        "next_year": {"year": 2021},
        "last_year": {"year": 2019},
        "huge": {"tac_kt": 1e308},
        "no_key": {"branch": "no_key"},
    }
    return topic, {**message, **changes[fault]}


class Producer(service.Producer):
    def produce(self, topic: str, value: str, key: Any, **more: Any) -> None:
        super().produce(topic, value, None if '"no_key"' in value else key, **more)


service.SERVICE = service.TYPE = "faulty"
service.answer = answer
service.Producer = Producer
service.main()
