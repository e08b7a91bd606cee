format: 2
id: fema-p154
version: "1.0"
title: {en: "FEMA P-154 rapid visual screening, Level 1", id: "Rapid visual screening FEMA P-154, Level 1"}
needs: [asce7-16]
