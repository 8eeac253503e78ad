import json, sys
for x in map(json.loads, sys.stdin):
    mmb, mean = x["estimates"]["mmb_kt"], x["estimates"]["mmb_average_kt"]
    tac_kt = x["rule"]["parameters"]["rate"] * mmb * min(1, mmb / mean)
    print(json.dumps({"tac_kt": tac_kt}), flush=True)
