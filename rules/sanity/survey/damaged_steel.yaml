with: [asce41-17]

replace:
  sanity.damaged_strengths:
    doubts: [concrete.fc, rebar.fy, rebar.fyt, steel.fy, brace.fy]
