def ada = { rows('applicant').find { it.id == '1' } }

check('Her name is corrected') {
    assert ada()?.name == 'Ada' : "Her row says ${ada()?.name}"
}

check('Her CV is stored, and stays') {
    assert ada()?.cv != null : 'Her CV was never stored'
    assert ada().cv.size() > 2 : 'Her CV is empty. With no file chosen, the parameter is there all the same'
}
