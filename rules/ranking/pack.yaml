format: 2
id: ranking
version: "2.0"
title: {en: Kokoh's priority order, id: Urutan prioritas Kokoh}
