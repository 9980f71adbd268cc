version: 1.10
since: 2026-01-31
port: 80
hosts: [a.example.org, b.example.org]
limits: { ratio: 1.0, count: 2 }
