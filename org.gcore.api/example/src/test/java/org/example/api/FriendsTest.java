package org.example.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FriendsTest {
    @Test
    void listsFriendsByAge() {
        assertThat(Friends.of("marko").rows()).containsExactly(List.of("vadas", 27L), List.of("josh", 32L));
    }
}
