package ddr.contact.impl.linear;

import ddr.contact.api.linear.LinearMethod;

class DirectMethodTest extends LinearSystemContract {
    @Override
    LinearMethod method() {
        return LinearMethod.DIRECT;
    }
}
