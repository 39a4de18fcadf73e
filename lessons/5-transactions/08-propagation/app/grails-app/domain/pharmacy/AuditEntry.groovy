package pharmacy

class AuditEntry {
    String text
}
