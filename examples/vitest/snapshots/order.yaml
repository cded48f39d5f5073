id: "[UUID_1]"
placedAt: "[Date]"
total: 40
