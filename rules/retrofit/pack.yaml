format: 2
id: retrofit
version: "1.0"
title: {en: Retrofit measures, id: Tindakan perkuatan}
section: retrofit
needs: [layout]
