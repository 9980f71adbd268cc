# What all environments share. A row of environments.yaml overrides it.
app:
  name: Q&A Notes
  id: com.example.notes
  version: 1.10
  orientations:
    - UIInterfaceOrientationPortrait
    - UIInterfaceOrientationLandscapeLeft
nameSuffix: ""
idSuffix: ""
sharesFiles: false
