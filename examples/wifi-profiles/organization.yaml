organization: Example School
prefix: org.example.wifi
