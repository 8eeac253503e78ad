asyncapi: 3.0.0
info:
  title: crab-mse
  version: "1"
  description: >-
    The Kafka topics of crab-mse. Unless a channel says otherwise, the key is the trajectory, as `study id/number`.
    A deployment may put a prefix before each address. Any message may come twice. The operations are those of a rule service.
defaultContentType: application/json

channels:
  studies:
    address: mse.studies
    description: >-
      The resolved study, keyed by its id. One partition. A message above 900,000 bytes is gzipped and sent in parts under
      that key, as `{"part": 1, "parts": 3, "schema_version": 2, "gzip": BASE64}`. Join the bytes in order, and unzip them.
    messages:
      message:
        payload: {$ref: mse.studies.json}
        bindings: {kafka: {key: {type: string}}}
  starts:
    address: mse.starts
    description: The next trajectory to begin.
    messages:
      message:
        payload: {$ref: mse.starts.json}
        bindings: {kafka: {key: {type: string}}}
  observations:
    address: mse.observations
    description: One year's new data.
    messages:
      message:
        payload: {$ref: mse.observations.json}
        bindings: {kafka: {key: {type: string}}}
  assessments:
    address: mse.assessments
    description: All that a rule needs for one decision.
    messages:
      message:
        payload: {$ref: mse.assessments.json}
        bindings: {kafka: {key: {type: string}}}
  decisions:
    address: mse.decisions
    description: A year's TAC, and why.
    messages:
      message:
        payload: {$ref: mse.decisions.json}
        bindings: {kafka: {key: {type: string}}}
  outcomes:
    address: mse.outcomes
    description: What the year did to the true stock.
    messages:
      message:
        payload: {$ref: mse.outcomes.json}
        bindings: {kafka: {key: {type: string}}}
  failures:
    address: mse.failures
    description: Ends one trajectory.
    messages:
      message:
        payload: {$ref: mse.failures.json}
        bindings: {kafka: {key: {type: string}}}
  progress:
    address: mse.progress
    description: How far a study has come, keyed by its id. One partition.
    messages:
      message:
        payload: {$ref: mse.progress.json}
        bindings: {kafka: {key: {type: string}}}
  rules:
    address: mse.rules
    description: A rule service's offer, keyed by its name. One partition, kept for an hour.
    messages:
      message:
        payload: {$ref: mse.rules.json}
        bindings: {kafka: {key: {type: string}}}

operations:
  offer:
    action: send
    summary: Every 10 seconds, name the rule types that the service answers, perhaps with the schemas of their parameters.
    channel: {$ref: "#/channels/rules"}
  readAssessment:
    action: receive
    summary: Read under a consumer group of the service's own, and skip the types of others.
    channel: {$ref: "#/channels/assessments"}
  decide:
    action: send
    summary: Answer each assessment under its key.
    channel: {$ref: "#/channels/decisions"}
  fail:
    action: send
    summary: Or say why there is no answer.
    channel: {$ref: "#/channels/failures"}
