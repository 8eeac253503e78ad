"""A harvest control rule as a service of its own. Copy it, and change TYPE and decide.

Each KAFKA_ variable becomes a client setting: KAFKA_BOOTSTRAP_SERVERS is
bootstrap.servers. MSE_TOPIC_PREFIX begins the names of the topics and the group.
docs/tasks/rule-services.md explains the messages.
"""

import json
import os
import sys
import time
from typing import Any

from confluent_kafka import Consumer, KafkaError, KafkaException, Producer

SERVICE = "python-ramp"
TYPE = "python_ramp"
OFFER_SECONDS = 10
PREFIX = os.environ.get("MSE_TOPIC_PREFIX", "")
# No study waits this long for an answer.
STALE_SECONDS = 24 * 3600
REFUSALS = {
    KafkaError.TOPIC_AUTHORIZATION_FAILED,
    KafkaError.GROUP_AUTHORIZATION_FAILED,
    KafkaError.CLUSTER_AUTHORIZATION_FAILED,
    KafkaError._AUTHENTICATION,
}

Json = dict[str, Any]

# The JSON Schema of each type's parameters, by which the API refuses a wrong study.
SHARE = {"type": "number", "minimum": 0, "maximum": 1}
SCHEMAS = {
    "python_ramp": {
        "properties": dict.fromkeys(
            ("threshold", "lowest_rate", "highest_rate", "cap_share"), SHARE
        ),
        "required": ["highest_rate"],
        "additionalProperties": False,
    }
}


def decide(parameters: Json, stock: Json, last_season: Json) -> Json:
    """The built-in `ramp` on males: the rate rises with mature male biomass."""
    threshold = parameters.get("threshold", 0.25)
    lowest = parameters.get("lowest_rate", 0.05)
    ratio = stock["mmb_kt"] / stock["mmb_average_kt"]
    reasons = [{"text": "mature male biomass over its average", "value": ratio}]
    if ratio < threshold:
        branch = "closed: mature male biomass is below the threshold"
        return {"tac_kt": 0.0, "branch": branch, "reasons": reasons}
    height = min(1, (ratio - threshold) / (1 - threshold))
    rate = lowest + (parameters["highest_rate"] - lowest) * height
    ruling = {
        "tac_kt": rate * stock["mmb_kt"],
        "branch": "on the ramp" if height < 1 else "top of the ramp",
        "reasons": reasons + [{"text": "rate", "value": rate}],
    }
    if "cap_share" in parameters:
        cap_kt = parameters["cap_share"] * stock["exploitable_legal_kt"]
        if ruling["tac_kt"] > cap_kt:
            ruling.update(tac_kt=cap_kt, cap="exploitable legal males")
    return ruling


def answer(assessment: Json) -> tuple[str, Json]:
    """The topic and the message that answer an assessment."""
    names = ("trajectory", "year", "estimates", "fit")
    copied = {name: assessment[name] for name in names if name in assessment}
    if "estimates" not in assessment:
        memory = assessment["last_season"].get("memory")
        no_advice = {"branch": "no advice: the fit failed", "reasons": []}
        return "mse.decisions", {**copied, **no_advice, "memory": memory}
    try:
        ruling = decide(
            assessment["rule"]["parameters"],
            assessment["estimates"],
            assessment["last_season"],
        )
        return "mse.decisions", {**copied, **ruling}
    except Exception as error:  # fails this trajectory, and no other
        return "mse.failures", {**copied, "service": SERVICE, "problem": repr(error)}


def read_if_ours(record: Any) -> Any:
    """None for another type, or a malformed message: the hcr service reports those."""
    # Kafka forgets an idle group's offsets, and ended studies need no second answer.
    if record.timestamp()[1] / 1000 < time.time() - STALE_SECONDS:
        return None
    try:
        assessment = json.loads(record.value())
        complete = {"trajectory", "year", "last_season"} <= assessment.keys()
        return assessment if complete and assessment["rule"]["type"] == TYPE else None
    except (ValueError, KeyError, TypeError, AttributeError):
        return None


def stop_if_lost(error: Any, message: Any) -> None:
    if error:
        sys.exit(f"{SERVICE}: a message was not sent: {error}")


def report(error: Any) -> None:
    """The client waits for a broker that is away, but no waiting ends a refusal."""
    if error.fatal() or error.code() in REFUSALS:
        sys.exit(f"{SERVICE}: Kafka refused: {error.str()}")
    print(f"{SERVICE}: {error.str()}", file=sys.stderr)


def main() -> None:
    settings: Json = {
        name.removeprefix("KAFKA_").lower().replace("_", "."): value
        for name, value in os.environ.items()
        if name.startswith("KAFKA_")
    }
    if "bootstrap.servers" not in settings:
        sys.exit(f"{SERVICE}: set KAFKA_BOOTSTRAP_SERVERS to the broker's HOST:PORT.")
    settings.update({"error_cb": report, "allow.auto.create.topics": False})
    producer = Producer(
        {
            **settings,
            "enable.idempotence": True,
            "message.timeout.ms": 0,
            "partitioner": "murmur2_random",  # as the Java client's
        }
    )
    consumer = Consumer(
        {
            **settings,
            "group.id": f"{PREFIX}mse-rule-{SERVICE}",
            "auto.offset.reset": "earliest",
            "enable.auto.offset.store": False,
            "session.timeout.ms": 10000,
        }
    )
    consumer.subscribe([PREFIX + "mse.assessments"])

    def send(topic: str, key: Any, message: Json) -> None:
        value = json.dumps({**message, "schema_version": 1})
        producer.produce(PREFIX + topic, value, key, on_delivery=stop_if_lost)

    next_offer = 0.0
    while True:
        if time.monotonic() >= next_offer:
            offer = {"service": SERVICE, "types": [TYPE], "schemas": SCHEMAS}
            send("mse.rules", SERVICE, offer)
            next_offer = time.monotonic() + OFFER_SECONDS
        batch = consumer.consume(500, 0.02)
        for record in batch:
            if record.error():
                report(record.error())
            elif assessment := read_if_ours(record):
                topic, message = answer(assessment)
                send(topic, record.key(), message)
        # Answers must be safe before their questions are forgotten.
        producer.flush()
        for record in batch:
            try:
                if not record.error():
                    consumer.store_offsets(record)
            except KafkaException:  # the partition has moved; its new owner repeats it
                pass


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        pass
