format: 2
id: asce41-17
version: "1.1"
title: {en: ASCE 41-17 Tier 1 screening, id: Screening Tier 1 ASCE 41-17}
needs: [asce7-16]
