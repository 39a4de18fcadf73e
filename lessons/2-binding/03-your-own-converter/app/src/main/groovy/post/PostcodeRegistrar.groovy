package post

import java.beans.PropertyEditorSupport
import org.springframework.beans.PropertyEditorRegistrar
import org.springframework.beans.PropertyEditorRegistry

class PostcodeRegistrar implements PropertyEditorRegistrar {
    void registerCustomEditors(PropertyEditorRegistry registry) {
        registry.registerCustomEditor(Postcode, new PostcodeEditor())
    }
}

class PostcodeEditor extends PropertyEditorSupport {
    void setAsText(String text) {
        value = Postcode.parse(text)
    }
}
