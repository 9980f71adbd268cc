- environment: development
  nameSuffix: " (Dev)"
  idSuffix: .dev
  api: http://localhost:8080/
  allowsLocalNetworking: true
  sharesFiles: true
- environment: staging
  nameSuffix: " (Staging)"
  idSuffix: .staging
  api: https://staging.example.com/?client=ios&trace=1
- environment: production
  api: https://api.example.com/
