package news

import org.springframework.dao.DataIntegrityViolationException

class MemberService {
    Member findOrCreate(String email) {
        try {
            Member.withNewTransaction { Member.findOrSaveByEmail(email) }
        } catch (DataIntegrityViolationException e) {
            // The other request has committed, so a new transaction finds its row.
            Member.withNewTransaction { Member.findByEmail(email) }
        }
    }
}
