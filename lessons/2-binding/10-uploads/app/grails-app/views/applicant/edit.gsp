<g:uploadForm action="update" id="${applicant.id}">
    <label>Name <input name="name" value="${applicant.name}"></label>
    <label>CV <input name="cv" type="file"></label>
    <button>Save</button>
</g:uploadForm>
