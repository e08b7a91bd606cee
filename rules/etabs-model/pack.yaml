format: 2
id: etabs-model
version: "1.0"
title: {en: Audit of an ETABS model, id: Audit model ETABS}
section: etabs
needs: [layout]
