apiVersion: v2
name: crab-mse
description: Management strategy evaluation for Alaska's crab fisheries
type: application
version: 0.1.0
appVersion: "0.1.0"
