package ddr.contact.impl.contact.face;

import ddr.contact.api.model.FractureLaw;

/**
 * One law on one face at one time.
 *
 * @param places where each of the law's fields stands among {@link LawSet#fields}
 */
public record FaceLaw(FractureLaw.Response response, int[] places) {}
