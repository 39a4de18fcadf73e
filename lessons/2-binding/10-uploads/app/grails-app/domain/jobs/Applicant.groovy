package jobs

class Applicant {
    String name
    byte[] cv

    static constraints = {
        cv nullable: true, maxSize: 40
    }
}
