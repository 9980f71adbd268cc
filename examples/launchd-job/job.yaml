label: com.example.backup
folders:
  - /Users/Shared/R&D
  - /Users/Shared/Drafts <2026>
destination: /Volumes/Backup
schedule:
  hour: 2
  minute: 05
